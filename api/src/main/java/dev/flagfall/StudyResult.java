package dev.flagfall;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/** What a study found. */
public final class StudyResult {
    private final JsonNode json;

    StudyResult(JsonNode json) {
        this.json = json;
    }

    /** The policies that were tried, in order. A study of more than 10,000 lists only a sample, its milestones and its front. */
    public List<Result> evaluations() {
        return json.path("evaluations").valueStream().map(Result::new).toList();
    }

    /** The feasible ones that no other beats on every objective. On a rolling horizon, the choice of each period. */
    public List<Result> front() {
        return json.path("front").valueStream().map(Result::new).toList();
    }

    /** With its figures on fresh seeds. There is none if no policy is feasible. */
    public Optional<Result> recommended() {
        return Optional.of(json.path("recommended")).filter(JsonNode::isObject).map(Result::new);
    }

    public List<String> warnings() {
        return new Result(json).warnings();
    }

    /** All of it, as {@code optimize --json} prints it. */
    public String json() {
        return json.toString();
    }
}
