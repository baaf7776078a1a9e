//! How each capture of the highlights query looks.

use anstyle::AnsiColor::{
    self, Blue, BrightBlack, BrightBlue, BrightCyan, BrightMagenta, Cyan, Green, Magenta, Red, Yellow,
};

#[derive(Debug, PartialEq, Eq)]
pub(super) struct CaptureStyle {
    pub capture: &'static str,
    /// The nearest class in GitHub's stylesheet, or nothing for plain text.
    pub github: &'static str,
    pub terminal: anstyle::Style,
    /// For a light page and for a dark one, or nothing for plain text.
    pub web: Option<(&'static str, &'static str)>,
}

type Colour = (AnsiColor, &'static str, &'static str);

const GREY: Colour = (BrightBlack, "#69707a", "#8d96a3");
const PURPLE: Colour = (Magenta, "#8a2fb8", "#d19af0");
const PINK: Colour = (BrightMagenta, "#c0266d", "#ff8fbf");
const BLUE: Colour = (Blue, "#1f57c4", "#82b1ff");
const SKY: Colour = (BrightBlue, "#3d6a96", "#a5c8e8");
const TEAL: Colour = (Cyan, "#08727f", "#62d0d8");
const MINT: Colour = (BrightCyan, "#0b7a5b", "#6fe0b8");
const GREEN: Colour = (Green, "#2c7520", "#a3d484");
const GOLD: Colour = (Yellow, "#8a6100", "#e8c573");
const RUST: Colour = (Red, "#b0451a", "#f5a07a");

const fn plain(capture: &'static str, github: &'static str) -> CaptureStyle {
    CaptureStyle { capture, github, terminal: anstyle::Style::new(), web: None }
}

const fn coloured(capture: &'static str, github: &'static str, (terminal, light, dark): Colour) -> CaptureStyle {
    CaptureStyle { capture, github, terminal: terminal.on_default(), web: Some((light, dark)) }
}

impl CaptureStyle {
    const fn bold(mut self) -> Self {
        self.terminal = self.terminal.bold();
        self
    }

    const fn italic(mut self) -> Self {
        self.terminal = self.terminal.italic();
        self
    }
}

/// The first style with a GitHub class gives that class its colour.
pub(super) static STYLES: &[CaptureStyle] = &[
    coloured("comment", "pl-c", GREY).italic(),
    coloured("keyword", "pl-k", PURPLE),
    coloured("keyword.conditional", "pl-k", PURPLE),
    coloured("keyword.declaration", "pl-k", PURPLE),
    coloured("keyword.directive", "pl-k", PURPLE),
    coloured("keyword.effect", "pl-k", PINK),
    coloured("keyword.import", "pl-k", PURPLE),
    coloured("keyword.modifier", "pl-k", PURPLE).italic(),
    coloured("keyword.return", "pl-k", PURPLE),
    coloured("function", "pl-en", BLUE).bold(),
    coloured("function.call", "pl-en", BLUE),
    coloured("function.operation", "pl-en", PINK).bold(),
    coloured("number", "pl-c1", TEAL),
    coloured("constant.builtin", "pl-c1", TEAL),
    coloured("constructor", "pl-c1", MINT),
    coloured("function.builtin", "pl-c1", PINK).italic(),
    coloured("variable.builtin", "pl-c1", PINK).italic(),
    coloured("variable.parameter", "pl-v", RUST),
    coloured("type", "pl-e", GOLD),
    coloured("type.builtin", "pl-e", GOLD),
    coloured("type.effect", "pl-ent", PINK),
    coloured("type.parameter", "pl-e", GOLD).italic(),
    coloured("string", "pl-s", GREEN),
    coloured("string.escape", "pl-cce", TEAL),
    coloured("string.special", "pl-s", GREEN),
    coloured("attribute", "pl-c1", TEAL),
    plain("variable", "pl-smi"),
    coloured("variable.wildcard", "pl-smi", GREY),
    coloured("property", "pl-smi", SKY),
    coloured("module", "pl-smi", TEAL),
    plain("operator", "pl-k"),
    plain("punctuation.bracket", ""),
    plain("punctuation.delimiter", ""),
];
