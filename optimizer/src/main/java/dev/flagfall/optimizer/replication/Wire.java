package dev.flagfall.optimizer.replication;

/** A message that can go to another machine, which Jackson writes. */
public interface Wire {}
