"""Running the engine, and judging models against it and against other evidence."""
