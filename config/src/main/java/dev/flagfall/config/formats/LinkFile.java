package dev.flagfall.config.formats;

import dev.flagfall.config.city.LinkNetwork;

/** A network as its file states it, with an account of how it was read and of the faulty records left out. */
public record LinkFile(LinkNetwork network, ImportReport report) {}
