package dev.flagfall.optimizer.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.flagfall.optimizer.evaluation.Difference;
import dev.flagfall.optimizer.evaluation.Outcome;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The end of a study. All of its figures are from fresh seeds.
 *
 * @param evaluations how many it was drawn from
 * @param exhausted whether they used up the space, short of the budget
 * @param recommended without levels if it is the schedule of a rolling horizon, which its {@link Decision}s give
 * @param differences the recommended policy less today's
 * @param best by objective
 * @param rejected how many policies the rule preferred, that then broke a constraint or failed
 * @param shortlist in a study that is kept in brief, its front as the search measured it
 */
public record Conclusion(
        int evaluations,
        boolean exhausted,
        Outcome today,
        @Nullable Evaluation recommended,
        Map<String, Difference> differences,
        Map<String, Evaluation> best,
        int rejected,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Evaluation> shortlist) {}
