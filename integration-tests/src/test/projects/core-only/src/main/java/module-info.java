module library {
  requires dev.searchwright.core;

  opens library to
      com.fasterxml.jackson.databind;
}
