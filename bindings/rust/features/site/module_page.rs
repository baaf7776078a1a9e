//! The page that documents a module.

use std::fmt::Write;

use foldhash::HashMap;

use super::anchors::fragment;
use super::code::{escaped, linked};
use super::comments::{self, CommentPlace};
use super::declarations::{DeclarationWriter, PageEntry, PageSection};
use super::frame::PageFrame;
use super::index::IndexedModule;
use super::links::{Linker, PageKind};
use super::signature::ABOUT_INFERRED;
use crate::tree::ast::{self, Declares};

const SECTIONS: [(PageSection, &str); 4] = [
    (PageSection::Types, "Types"),
    (PageSection::Effects, "Effects"),
    (PageSection::Values, "Values"),
    (PageSection::Functions, "Functions"),
];

/// The two columns of the page.
#[derive(Default)]
struct PageColumns {
    main: String,
    contents: String,
}

pub(super) fn render(
    frame: &PageFrame<'_>,
    linker: &Linker<'_>,
    writer: DeclarationWriter<'_>,
) -> (String, IndexedModule) {
    let (document, name) = (linker.file.document, linker.module_name());
    let comment = ast::module_line(document).and_then(Declares::doc_comment);
    let doc = comments::render(comment, CommentPlace::Module, linker);
    let mut columns = PageColumns { main: doc.html, contents: String::new() };
    if !doc.headings.is_empty() {
        columns.contents += "<h2><a href=\"#\">Overview</a></h2>\n";
        columns.add_list("topics", doc.headings.iter().map(|(id, text)| (text.as_str(), fragment(id))));
    }
    columns.add_re_exports(linker);
    let (entries, names) = writer.write_all();
    for (section, title) in SECTIONS {
        columns.add_section(title, entries.iter().filter(|it| it.section == section));
    }
    if columns.main.is_empty() {
        columns.main += "<p class=\"note\">This module has nothing public.</p>\n";
    } else if columns.main.contains("<span class=\"inferred\"") {
        _ = writeln!(columns.main, "<footer class=\"note\">{ABOUT_INFERRED}</footer>");
    }

    let PageColumns { main, contents } = columns;
    let source = linked("Source", linker.module(linker.file.module(), PageKind::Source).as_deref());
    let to_contents =
        if contents.is_empty() { "" } else { r##"<a class="to-contents" href="#page.contents">Contents</a>"## };
    let heading = format!("<h1><span>module</span> {}</h1>", escaped(name).replace('/', "/<wbr>"));
    let html = format!(
        "<main>\n<div class=\"title\">{heading}{to_contents}{source}</div>\n{main}</main>\n\
         <nav id=\"page.contents\" aria-label=\"Contents\">\n{contents}</nav>"
    );
    let indexed = IndexedModule {
        name: name.to_owned(),
        shown_path: linker.own.shown_path.clone(),
        page: linker.own.page(),
        summary: doc.first_sentence,
        names,
        has_syntax_error: document.root().has_error(),
    };
    (frame.around(Some(name), "module", &html), indexed)
}

impl PageColumns {
    fn add_heading(&mut self, title: &str) {
        let id = format!("page.{}", title.to_lowercase());
        _ = writeln!(self.main, "<h2 id=\"{id}\">{title}</h2>");
        _ = writeln!(self.contents, "<h2><a href=\"#{id}\">{title}</a></h2>");
    }

    /// Each item has a text and an address.
    fn add_list<'t>(&mut self, class: &str, items: impl Iterator<Item = (&'t str, String)>) {
        _ = writeln!(self.contents, "<ul class=\"{class}\">");
        items.for_each(|(text, to)| _ = writeln!(self.contents, "<li>{}</li>", linked(&escaped(text), Some(&to))));
        self.contents += "</ul>\n";
    }

    fn add_re_exports(&mut self, linker: &Linker<'_>) {
        let module = linker.file.module();
        let imports = linker.file.sight.program.imports_of(module);
        let mut public = imports.iter().filter(|it| it.is_public()).peekable();
        if public.peek().is_none() {
            return;
        }
        self.add_heading("Re-exports");
        self.main += "<ul class=\"re-exports\">\n";
        for import in public {
            let address = import.modules.first().and_then(|it| linker.module(it, PageKind::Documentation));
            _ = writeln!(self.main, "<li>{}</li>", linked(&escaped(import.name(module)), address.as_deref()));
        }
        self.main += "</ul>\n";
    }

    /// The entries keep their order, except that overloads join the first of their name.
    fn add_section<'e>(&mut self, title: &str, entries: impl Iterator<Item = &'e PageEntry>) {
        let (mut groups, mut by_name) = (Vec::<Vec<&PageEntry>>::new(), HashMap::default());
        for entry in entries {
            let group = *by_name.entry(&entry.short_name).or_insert(groups.len());
            groups.resize_with(groups.len().max(group + 1), Vec::new);
            groups[group].push(entry);
        }
        if groups.is_empty() {
            return;
        }
        self.add_heading(title);
        for group in &groups {
            _ = writeln!(self.main, "<section>\n<h3>{}</h3>", escaped(&group[0].short_name));
            self.main.extend(group.iter().map(|entry| entry.html.as_str()));
            self.main += "</section>\n";
        }
        groups.sort_by_key(|group| &group[0].short_name);
        self.add_list("names", groups.iter().map(|group| (group[0].short_name.as_str(), group[0].fragment.clone())));
    }
}
