package dev.flagfall.config.scenario;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Documents and bounds one scenario key. Reading, validation, writing and the reference all work from it. Values are
 * spelt as a user would write them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface Key {
    String doc();

    /** The default. Without one, the key is null where unset. */
    String or() default "";

    /** The least value allowed. No number may be negative unless this says so. */
    String min() default "";

    String max() default "";

    Unit unit() default Unit.NONE;

    /** Whether trip records supply the value where it is unset. */
    boolean derived() default false;

    /** Whether it can change during a run. */
    boolean lever() default false;

    /** The models that read it. Unless given, they are those of its section, and at the top level the market alone. */
    Scenario.Model[] models() default {};

    /** Whether every model reads it. */
    boolean common() default false;

    /** How a {@code double} is written. Inside, it is in metres and seconds. */
    enum Unit {
        NONE,
        /** {@code 0.9} or {@code 90%}. */
        SHARE,
        /** {@code 500m}, {@code 2.5km}, {@code 1mi}. */
        DISTANCE,
        /** {@code 30km/h}, {@code 20mph}, {@code 8m/s}. */
        SPEED,
        /** Of a list that holds ids, not numbers. */
        NAME
    }
}
