package dev.flagfall.config;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a package whose types are public only so that flagfall's own modules can reach them. They are not an API. */
@Documented
@Target(ElementType.PACKAGE)
public @interface Internal {}
