//! Compiles the grammar and indexes what the binary embeds.

fn main() {}
