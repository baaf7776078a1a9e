//! Inputs that could make a scanner quadratic or overflow a stack. The benchmark uses these too.

/// Each has a name, whether it is valid, and about this many bytes of text.
pub fn shapes(bytes: usize) -> Vec<(&'static str, bool, String)> {
    let fill = |unit: &str| unit.repeat(bytes / unit.len());
    let half = |unit: &str| unit.repeat(bytes / 2);
    let mut random = fastrand::Rng::with_seed(1);
    vec![
        ("long file", true, fill("fun f(x)\n  val y = x + 1\n  y\n")),
        ("one line of braces", true, format!("fun f() {{ {}\n}}\n", fill("g { 1 }; "))),
        ("comments between statements", true, format!("fun f()\n  a\n{}  b\n", fill("  // c\n"))),
        ("blank lines between statements", true, format!("fun f()\n  a{}  b\n", fill("\n"))),
        ("huge list", true, format!("val x = [{}]", fill("\"é\","))),
        ("dot chain", true, format!("val x = a{}", fill(".f(1)"))),
        ("deep parentheses", true, format!("val x = {}1{}", half("("), half(")"))),
        ("sum", true, format!("val x = a{}", fill(" + a"))),
        ("concatenation", true, format!("val x = a{}", fill(" ++ a"))),
        ("chain of calls", true, format!("val x = f{}", fill("(1)"))),
        ("nested lambdas", true, format!("val x = {}x", fill("fn(x) "))),
        ("else if", true, format!("val x = {}0", fill("if a then 1 else "))),
        ("nested types", true, format!("val x : {}a{} = 1", "l<".repeat(bytes / 3), ">".repeat(bytes / 3))),
        ("many chains near the limit", true, fill(&format!("val x = f{}\n", ".g(1)".repeat(990)))),
        (
            "many names in one scope",
            true,
            format!("fun f()\n{}  0", (0..bytes / 20).map(|n| format!("  val a{n:06} = free\n")).collect::<String>()),
        ),
        ("unclosed parentheses", false, fill("(")),
        ("unclosed comments", true, fill("/* ")),
        ("unclosed raw strings", false, fill("val x = r#\"a\n")),
        ("unclosed braces", false, fill("f{")),
        ("a mistake on each line", false, format!("fun f()\n{}", fill("  let x = 1\n"))),
        ("a mistake in each declaration", false, fill("fn f() 1\n")),
        ("binary data", false, (0..bytes).map(|_| char::from(random.u8(..128))).collect()),
    ]
}
