package dev.flagfall.api.http;

import org.apache.pekko.http.javadsl.model.StatusCode;
import org.apache.pekko.http.javadsl.model.StatusCodes;

/** A request that HTTP itself has a reason to refuse. */
final class HttpError extends RuntimeException {
    private final int status;

    HttpError(StatusCode status, String message) {
        super(message);
        this.status = status.intValue();
    }

    StatusCode status() {
        return StatusCodes.get(status);
    }
}
