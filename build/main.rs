//! Compiles the grammar and indexes what the binary embeds.

mod rules;

fn main() {
    rules::generate();
}
