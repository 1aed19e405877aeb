package dev.flagfall.optimizer.study;

import dev.flagfall.optimizer.evaluation.Outcome;
import java.util.List;

/**
 * One point of a study, and what it led to.
 *
 * @param number counted from 0
 */
public record Evaluation(int number, List<Integer> levels, Outcome outcome) {}
