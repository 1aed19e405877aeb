package dev.flagfall.api.http;

import static dev.flagfall.api.http.Endpoint.guarded;
import static dev.flagfall.api.http.Endpoint.unguarded;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.pekko.http.javadsl.model.HttpMethods.DELETE;
import static org.apache.pekko.http.javadsl.model.HttpMethods.GET;
import static org.apache.pekko.http.javadsl.model.HttpMethods.PATCH;
import static org.apache.pekko.http.javadsl.model.HttpMethods.POST;

import dev.flagfall.api.http.Endpoint.Call;
import dev.flagfall.api.live.LiveRun;
import dev.flagfall.api.live.Runs;
import dev.flagfall.api.live.Speed;
import dev.flagfall.api.live.Steering;
import dev.flagfall.api.metrics.Metrics;
import dev.flagfall.config.scenario.BuiltIns;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.Location;

/** What each route does, but for those of studies. {@code openapi.json} describes them. */
final class Api {
    private static final ContentType PROMETHEUS = ContentTypes.parse("text/plain; version=0.0.4; charset=utf-8");

    private final Runs runs;
    private final Metrics metrics;
    private final Streams streams;

    Api(Runs runs, Metrics metrics, Streams streams) {
        this.runs = runs;
        this.metrics = metrics;
        this.streams = streams;
    }

    List<Endpoint> endpoints() {
        return List.of(
                unguarded("/", call -> Assets.file(Assets.DASHBOARD, "index.html")),
                unguarded("/studies", call -> Assets.file(Assets.DASHBOARD, "studies.html")),
                unguarded("/assets/{file}", call -> Assets.file(Assets.DASHBOARD, call.parameter())),
                unguarded("/assets/uplot/{file}", call -> Assets.file(Assets.UPLOT, call.parameter())),
                unguarded("/health", call -> Replies.json(Map.of("status", "ok"))),
                guarded(GET, "/openapi.json", call -> Assets.file(Assets.OWN, "openapi.json")),
                guarded(
                        GET,
                        "/metrics",
                        call -> HttpResponse.create()
                                .withEntity(PROMETHEUS, metrics.scrape().getBytes(UTF_8))),
                guarded(GET, "/api/scenarios", call -> Replies.json(BuiltIns.SCENARIOS)),
                guarded(
                        GET,
                        "/api/runs",
                        call -> Replies.json(
                                runs.all().stream().map(LiveRun::json).toList())),
                guarded(POST, "/api/runs", this::start),
                guarded(GET, "/api/runs/{id}", call -> Replies.json(run(call).json())),
                guarded(PATCH, "/api/runs/{id}", this::steer),
                guarded(DELETE, "/api/runs/{id}", this::delete),
                guarded(
                        GET,
                        "/api/runs/{id}/stream",
                        call -> streams.respond(run(call).feed(), call.request())),
                guarded(
                        GET,
                        "/api/runs/{id}/history",
                        call -> Replies.json(run(call).history())),
                guarded(
                        GET,
                        "/api/runs/{id}/network",
                        call -> Replies.json(run(call).network())),
                guarded(
                        GET,
                        "/api/runs/{id}/map",
                        call -> Replies.json(run(call).map())),
                guarded(GET, "/api/runs/{id}/scenario", this::download));
    }

    private LiveRun run(Call call) {
        return runs.get(call.parameter());
    }

    private HttpResponse start(Call call) {
        Body body = new Body(call.body(), "scenario", "set", "speed", "paused", "name");
        Steering steering = body.steering();
        Speed speed = Objects.requireNonNullElse(steering.speed(), Speed.USUAL);
        boolean paused = Objects.requireNonNullElse(steering.paused(), false);
        LiveRun run = runs.start(body.settings(runs.reach()), body.name(), speed, paused, setup -> {});
        return Replies.json(run.json())
                .withStatus(StatusCodes.CREATED)
                .addHeader(Location.create("/api/runs/" + run.id()));
    }

    private HttpResponse steer(Call call) {
        return Replies.json(run(call).steer(new Body(call.body(), "set", "speed", "paused").steering()));
    }

    private HttpResponse delete(Call call) {
        LiveRun run = run(call);
        runs.delete(run);
        return Replies.json(run.json());
    }

    private HttpResponse download(Call call) {
        LiveRun run = run(call);
        return Replies.download(Replies.YAML, "run-" + run.id() + ".yaml", run.replay());
    }
}
