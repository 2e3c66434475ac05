//! Compiles the grammar and indexes what the binary embeds.

// Cargo reads a build script's output.
#![allow(clippy::print_stdout)]

mod library;
mod rules;
#[path = "../src/syntax/split.rs"]
#[allow(dead_code, reason = "the crate uses the rest")]
mod split;

fn main() {
    let parser = "tree-sitter-minizinc/src/parser.c";
    println!("cargo::rerun-if-changed={parser}");
    cc::Build::new()
        .include("tree-sitter-minizinc/src")
        .file(parser)
        .warnings(false)
        .compile("minizinc_parser");
    library::generate();
    rules::generate();
}
