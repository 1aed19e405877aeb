package dev.flagfall.api.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.server.Directives;

/** The files that are served from the jar. */
final class Assets {
    static final String DASHBOARD = "/dev/flagfall/api/dashboard/";
    static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    static final String OWN = "/dev/flagfall/api/http/";

    /** No slash, so that a name cannot leave its folder. */
    private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]*\\.\\w+");

    private Assets() {}

    static HttpResponse file(String folder, String name) {
        try (InputStream file = NAME.matcher(name).matches() ? Assets.class.getResourceAsStream(folder + name) : null) {
            if (file == null) {
                throw new HttpError(StatusCodes.NOT_FOUND, "There is no such file.");
            }
            ContentType type = Directives.defaultContentTypeResolver().resolve(name);
            return HttpResponse.create().withEntity(type, file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }
}
