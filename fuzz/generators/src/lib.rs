//! Program generators and a shrinker for fuzzing the clausewise languages.
