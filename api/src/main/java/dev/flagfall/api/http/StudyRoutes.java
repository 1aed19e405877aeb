package dev.flagfall.api.http;

import static org.apache.pekko.http.javadsl.model.HttpMethods.DELETE;
import static org.apache.pekko.http.javadsl.model.HttpMethods.GET;
import static org.apache.pekko.http.javadsl.model.HttpMethods.PATCH;
import static org.apache.pekko.http.javadsl.model.HttpMethods.POST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.http.Endpoint.Call;
import dev.flagfall.api.live.LiveStudy;
import dev.flagfall.api.live.Studies;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.study.StudyFolder;
import dev.flagfall.config.scenario.BuiltIns;
import dev.flagfall.config.scenario.Reach;
import java.util.List;
import java.util.Optional;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.Location;

/** What each route of studies does. */
record StudyRoutes(Studies studies, Reach reach, Streams streams) {

    List<Endpoint> endpoints() {
        return List.of(
                Endpoint.guarded(GET, "/api/built-in-studies", call -> Replies.json(BuiltIns.STUDIES)),
                Endpoint.guarded(
                        GET,
                        "/api/studies",
                        call -> Replies.json(
                                studies.all().stream().map(LiveStudy::summary).toList())),
                Endpoint.guarded(POST, "/api/studies", this::start),
                Endpoint.guarded(
                        GET,
                        "/api/studies/{id}",
                        call -> Replies.json(study(call).json())),
                Endpoint.guarded(PATCH, "/api/studies/{id}", this::pause),
                Endpoint.guarded(DELETE, "/api/studies/{id}", this::delete),
                Endpoint.guarded(
                        GET,
                        "/api/studies/{id}/stream",
                        call -> streams.respond(study(call).feed(), call.request())),
                Endpoint.guarded(
                        GET,
                        "/api/studies/{id}/report",
                        call -> Replies.download(
                                ContentTypes.TEXT_HTML_UTF8,
                                ResultKind.REPORT,
                                study(call).report())),
                Endpoint.guarded(
                        GET,
                        "/api/studies/{id}/recommended",
                        call -> Replies.download(
                                Replies.YAML,
                                StudyFolder.RECOMMENDED,
                                study(call).recommendation())),
                Endpoint.guarded(
                        GET,
                        "/api/studies/{id}/study",
                        call -> Replies.download(
                                Replies.YAML, StudyFolder.RESOLVED, study(call).text())));
    }

    private LiveStudy study(Call call) {
        return studies.get(call.parameter());
    }

    private HttpResponse start(Call call) {
        ObjectNode summary = studies.start(new Body(call.body(), "study", "set").study(reach))
                .summary();
        return Replies.json(summary)
                .withStatus(StatusCodes.CREATED)
                .addHeader(Location.create("/api/studies/" + summary.get("id").asText()));
    }

    private HttpResponse pause(Call call) {
        LiveStudy study = study(call);
        Optional.ofNullable(new Body(call.body(), "paused").steering().paused()).ifPresent(study::pause);
        return Replies.json(study.summary());
    }

    private HttpResponse delete(Call call) {
        LiveStudy study = study(call);
        studies.delete(study);
        return Replies.json(study.json());
    }
}
