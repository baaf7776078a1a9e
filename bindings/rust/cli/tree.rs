//! Prints a tree of any depth, without recursion.

use std::fmt::Write;

use serde_json::Value;
use tree_sitter_koka::Document;
use tree_sitter_koka::document::Visit;

/// Further indentation would make the output of deep trees quadratic.
const MAX_INDENTATION: usize = 100;

/// An S-expression of the named and MISSING nodes.
pub fn text(document: &Document) -> String {
    let mut output = String::new();
    let mut open = Vec::new();
    for Visit { node, depth, field, .. } in
        document.nodes().filter(|visit| visit.node.is_named() || visit.node.is_missing())
    {
        while open.pop_if(|open| *open >= depth).is_some() {
            output.push(')');
        }
        if depth > 0 {
            _ = write!(output, "\n{}", "  ".repeat(open.len().min(MAX_INDENTATION)));
        }
        let field = field.map(|name| format!("{name}: ")).unwrap_or_default();
        let missing = if node.is_missing() { "MISSING " } else { "" };
        let kind = if node.is_named() { node.kind().into() } else { format!("{:?}", node.kind()) };
        let range = document.locate(node.byte_range());
        _ = write!(output, "{field}({missing}{kind} {}-{}", range.start, range.end);
        open.push(depth);
    }
    output + &")".repeat(open.len()) + "\n"
}

/// Nested objects for all nodes.
pub fn json(document: &Document) -> String {
    let mut output = String::new();
    let mut open = 0;
    for Visit { node, depth, field, .. } in document.nodes() {
        if depth < open {
            _ = write!(output, "{},", "]}".repeat(open - depth));
        }
        let range = serde_json::json!(document.locate(node.byte_range()));
        let text = (node.child_count() == 0).then(|| document.text_of(node));
        _ = write!(
            output,
            r#"{{"kind":{},"named":{},"missing":{},"field":{},"range":{range},"text":{},"children":["#,
            Value::from(node.kind()),
            node.is_named(),
            node.is_missing(),
            Value::from(field),
            Value::from(text),
        );
        open = depth + 1;
    }
    output + &"]}".repeat(open)
}
