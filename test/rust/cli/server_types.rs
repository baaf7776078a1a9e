//! The server's findings about types.

use std::fs;

use serde_json::json;

use crate::support::client::Client;
use crate::support::command::folder;

const WRONG_CALL: &str = "fun one(n : int) n\nval x = one()\nval y = onne\nfun f(n)\n  val idle = 1\n  n";

#[test]
fn they_are_on_by_default_and_follow_the_options() {
    for (options, codes) in [
        (json!({}), &["too-few-arguments", "unknown-name", "unused-local"][..]),
        (json!({"types": false}), &["unknown-name", "unused-local"]),
        (json!({"syntaxErrors": false}), &["unused-local"]),
        (json!({"syntaxErrors": false, "types": true}), &["too-few-arguments", "unused-local"]),
    ] {
        let files = folder(&[]);
        let mut client = Client::start(files.path(), options);
        client.open("main.kk", WRONG_CALL);
        client.wait_for_codes("main.kk", codes);
    }
}

#[test]
fn they_follow_a_module_that_is_not_in_sight() {
    let files = folder(&[("middle.kk", b"import far\nval one = two"), ("far.kk", b"val two = 2")]);
    let mut client = Client::start(files.path(), json!({}));
    client.open("main.kk", "import middle\nval x : string = one");
    client.wait_for_codes("main.kk", &["type-mismatch"]);
    fs::write(files.path().join("far.kk"), "val two = \"two\"").unwrap();
    client.wait_for_codes("main.kk", &[]);
}
