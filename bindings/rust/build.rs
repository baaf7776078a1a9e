//! Compiles the parser and its scanner.

use std::env;

fn main() {
    let mut build = cc::Build::new();
    build.std("c11").include("src").files(["src/parser.c", "src/scanner.c"]);
    if env::var_os("CARGO_FEATURE_DOCUMENT").is_some() {
        build.file("bindings/rust/grammar/no_layout.c");
    }
    if env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|name| name == "msvc") {
        build.flag("-utf-8");
    }
    if env::var("TARGET").is_ok_and(|target| target == "wasm32-unknown-unknown") {
        let headers = env::var("DEP_TREE_SITTER_LANGUAGE_WASM_HEADERS");
        build.include(headers.expect("tree-sitter-language names its WebAssembly headers"));
    }
    build.compile("tree-sitter-koka");

    println!("cargo:rerun-if-changed=src");
    println!("cargo:rerun-if-changed=bindings/rust/grammar/no_layout.c");
}
