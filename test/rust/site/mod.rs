//! `koka-syntax doc`. test/web opens its pages in a browser.

mod comments;
mod declarations;
mod links;
mod output;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs;
use std::path::Path;

use percent_encoding::percent_decode_str;

use crate::support::command::{command, finish, folder};
use crate::support::root;

/// The text of each file, by its path in the site.
type Files = BTreeMap<String, String>;

/// The exit status and standard error.
fn document(project: &Path, arguments: &[&str]) -> (i32, String) {
    let mut doc = command(project, &["doc", "--output", "site", "--title", "Test", "--library"]);
    doc.arg(root().join("test/library")).args(arguments);
    let (status, printed, complaints) = finish(doc, b"");
    assert_eq!(printed, "");
    (status, complaints)
}

fn read_site(project: &Path) -> Files {
    let site = project.join("site");
    let paths = ignore::WalkBuilder::new(&site).standard_filters(false).build().map(|it| it.unwrap().into_path());
    let name = |path: &Path| path.strip_prefix(&site).unwrap().to_str().unwrap().replace('\\', "/");
    paths.filter(|it| it.is_file()).map(|it| (name(&it), fs::read_to_string(it).unwrap())).collect()
}

/// Each site that a test makes is checked for broken links.
fn site_of(sources: &[(&str, &str)]) -> Files {
    let project = folder(&sources.iter().map(|(name, text)| (*name, text.as_bytes())).collect::<Vec<_>>());
    let (status, complaints) = document(project.path(), &[]);
    assert_eq!(status, 0, "{complaints}");
    let files = read_site(project.path());
    assert_no_broken_link(&files);
    files
}

/// The contents of the page of a lone module.
fn page_of(source: &str) -> String {
    between(&site_of(&[("a.kk", source)])["modules/a.html"], "<main>", "</main>").next().unwrap().to_owned()
}

fn between<'t>(text: &'t str, start: &'t str, end: &'t str) -> impl Iterator<Item = &'t str> {
    text.split(start).skip(1).map(move |rest| rest.split_once(end).unwrap().0)
}

fn text_of(html: &str) -> String {
    let text: String = html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect();
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#39;", "'"), ("&amp;", "&")];
    entities.iter().fold(text, |text, (entity, character)| text.replace(entity, character))
}

/// Each link that has a text, as `text → address`.
fn links_in(html: &str) -> Vec<String> {
    let parts = between(html, "<a href=\"", "</a>").map(|it| it.split_once('"').unwrap());
    let links = parts.map(|(address, rest)| (text_of(&format!("<{rest}")), address));
    let official = tree_sitter_koka::site::SiteOptions::OFFICIAL_PAGES;
    let named = links.filter(|(text, _)| !text.is_empty());
    named.map(|(text, address)| format!("{text} → {}", address.replace(official, "koka:"))).collect()
}

fn assert_no_broken_link(files: &Files) {
    let mut ids = HashMap::<_, HashSet<_>>::new();
    for (name, text) in files {
        let own = ids.entry(name.as_str()).or_default();
        for id in between(text, " id=\"", "\"") {
            assert!(own.insert(text_of(id)), "{name} has the id {id} twice");
        }
    }
    for (name, text) in files.iter().filter(|(name, _)| name.ends_with(".html")) {
        let all = between(text, " href=\"", "\"").chain(between(text, " src=\"", "\""));
        for link in all.filter(|it| !["https://", "http://", "mailto:"].iter().any(|scheme| it.starts_with(scheme))) {
            let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
            let mut path: Vec<_> = name.split('/').collect();
            if !file.is_empty() {
                path.pop();
                file.split('/').for_each(|part| if part == ".." { _ = path.pop().unwrap() } else { path.push(part) });
            }
            let target = ids.get(path.join("/").as_str()).unwrap_or_else(|| panic!("{name} links to {link}"));
            let id = percent_decode_str(fragment).decode_utf8().unwrap();
            assert!(id.is_empty() || target.contains(&*id), "{name} links to {link}");
        }
    }
}
