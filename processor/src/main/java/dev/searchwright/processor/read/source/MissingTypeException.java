package dev.searchwright.processor.read.source;

import dev.searchwright.processor.diagnostic.Site;

/** A type or constant is not there yet; another processor may still generate it. */
public final class MissingTypeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Site site;

  public MissingTypeException(String what, Site site) {
    super(what);
    this.site = site;
  }

  public Site site() {
    return site;
  }
}
