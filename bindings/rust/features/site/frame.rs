//! What all pages have around their contents.

use std::fmt::Write;

use super::addresses::{FRONT_PAGE, SEARCH_INDEX, SEARCH_SCRIPT, STYLESHEET};
use super::code::escaped;
use crate::features::highlight::html::BEFORE_TITLE;

pub(super) struct PageFrame<'a> {
    pub project: &'a str,
    pub to_root: &'a str,
}

impl PageFrame<'_> {
    /// The title is text, and the contents are HTML.
    pub fn around(&self, title: Option<&str>, class: &str, contents: &str) -> String {
        let (project, root) = (escaped(self.project), self.to_root);
        let title = title.map(|it| escaped(it) + " · ").unwrap_or_default();
        let mut page = String::with_capacity(contents.len() + 2048);
        _ = write!(
            page,
            r#"{BEFORE_TITLE}{title}{project}</title>
<link rel="stylesheet" href="{root}{STYLESHEET}">
<script defer src="{root}{SEARCH_SCRIPT}"></script>
</head>
<body class="{class}">
<header>
<a class="project" href="{root}{FRONT_PAGE}">{project}</a>
<div class="search" role="search" data-index="{root}{SEARCH_INDEX}" hidden>
<input type="search" role="combobox" aria-label="Search for a name" aria-controls="search.results" aria-expanded="false"
 placeholder="Search (press /)" autocomplete="off" autocapitalize="off" spellcheck="false">
<div class="results" hidden><div id="search.results" role="listbox" aria-label="Results"></div><p role="status"></p></div>
</div>
</header>
{contents}
</body>
</html>
"#
        );
        page
    }
}
