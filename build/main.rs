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
    link_the_unwinder_statically();
}

/// Start-up is most of a typical run, and this loads one shared library less.
fn link_the_unwinder_statically() {
    let variable = |name: &str| std::env::var(name).unwrap_or_default();
    if variable("TARGET") == "x86_64-unknown-linux-gnu"
        && variable("PROFILE") == "release"
        && !variable("CARGO_CFG_TARGET_FEATURE").contains("crt-static")
    {
        println!("cargo::rustc-link-arg-bins=-Wl,--push-state,--whole-archive,-Bstatic,-lgcc_eh,--pop-state");
    }
}
