//! Completion, hover and signature help through the server.

use std::time::{Duration, Instant};

use serde_json::json;

use crate::support::client::Client;
use crate::support::command::folder;

#[test]
fn each_has_an_answer_on_a_line_that_stops_in_the_middle() {
    let files = folder(&[("util.kk", b"// Far.\npub fun is-far(n : int) : bool\n  True")]);
    let mut client = Client::start(files.path(), json!({}));
    client.open("main.kk", "// Adds.\nfun add(a : int, b : int) a\nval x = add(\"\u{1F600}\".length, 1.is-f");
    let hover = client.ask_at("hover", "main.kk", (2, 9), json!({})).unwrap();
    let text = hover["contents"]["value"].as_str().unwrap();
    assert!(text.starts_with("```koka\nfun add(a : int, b : int)\n```\n\nFrom `main`.") && text.ends_with("Adds."));

    let help = client.ask_at("signatureHelp", "main.kk", (2, 31), json!({})).unwrap();
    assert_eq!(
        (&help["signatures"][0]["parameters"][1]["label"], &help["activeParameter"]),
        (&json!("b : int"), &json!(1))
    );

    // The workspace is read meanwhile, and an editor asks again for a list that is incomplete.
    let start = Instant::now();
    let item = loop {
        let list = client.ask_at("completion", "main.kk", (2, 31), json!({})).unwrap();
        match list["items"].as_array().unwrap().iter().find(|it| it["filterText"] == "is-far") {
            Some(item) => break item.clone(),
            None => assert!(list["isIncomplete"] == true && start.elapsed() < Duration::from_secs(60)),
        }
    };
    assert_eq!(item["textEdit"]["range"]["start"], json!({"line": 2, "character": 27}));
    assert_eq!(item["additionalTextEdits"][0]["newText"], "import util\n\n");
    assert_eq!(item["documentation"]["value"], "Far.");
}
