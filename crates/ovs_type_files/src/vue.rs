//! The scripts of a `.vue` file, as one text. Both of them share their types.

pub struct Scripts<'s> {
    pub text: String,
    pub lang: &'s str,
}

struct Tag<'s> {
    name: &'s str,
    attributes: Vec<(&'s str, &'s str)>,
    closes_itself: bool,
}

impl<'s> Tag<'s> {
    fn attribute(&self, name: &str) -> Option<&'s str> {
        self.attributes.iter().find(|it| it.0 == name).map(|it| it.1)
    }
}

pub fn scripts(source: &str) -> Scripts<'_> {
    let mut scripts = Scripts { text: String::new(), lang: "ts" };
    let mut rest = source;
    // There can be one plain script and one for setup.
    let mut count = 0;
    while count < 2
        && let Some(tag) = next_tag(&mut rest)
    {
        let is_html = tag.name == "template" && tag.attribute("lang").is_none_or(|it| it == "html");
        let mut content = "";
        let has_content = !tag.closes_itself && !tag.name.starts_with('/');
        if has_content && is_html {
            skip_template(&mut rest);
        } else if has_content {
            (content, rest) = rest.split_at(rest.find(&format!("</{}", tag.name)).unwrap_or(rest.len()));
        }
        if tag.name == "script" {
            // Each script keeps its lines, for the position of a syntax error.
            let before = &source[..source.len() - rest.len() - content.len()];
            let missing = before.matches('\n').count().saturating_sub(scripts.text.matches('\n').count());
            scripts.text.extend(std::iter::repeat_n('\n', missing));
            scripts.text.extend([";", content]);
            scripts.text.extend(tag.attribute("src").map(|src| format!("export * from {src:?}")));
            scripts.lang = tag.attribute("lang").filter(|it| *it != "ts").unwrap_or(scripts.lang);
            count += 1;
        }
    }
    // It is a module even if it imports nothing.
    scripts.text += "\n;export {}";
    scripts
}

/// Moves past the `</template>` of a template that is open.
fn skip_template(rest: &mut &str) {
    let mut depth = 1;
    while depth > 0
        && let Some(tag) = next_tag(rest)
    {
        match tag.name {
            "template" if !tag.closes_itself => depth += 1,
            "/template" => depth -= 1,
            _ => {}
        }
    }
}

/// Moves past the next tag that is in no comment and in no `{{ }}`.
fn next_tag<'s>(rest: &mut &'s str) -> Option<Tag<'s>> {
    loop {
        *rest = &rest[rest.find(['<', '{'])?..];
        if rest.starts_with("<!--") {
            *rest = rest.split_once("-->")?.1;
        } else if rest.starts_with("{{") {
            *rest = rest.split_once("}}")?.1;
        } else {
            let is_tag = rest.starts_with('<')
                && rest[1..].starts_with(|it: char| it.is_ascii_alphabetic() || it == '/');
            *rest = &rest[1..];
            if is_tag {
                return read_tag(rest);
            }
        }
    }
}

fn read_tag<'s>(rest: &mut &'s str) -> Option<Tag<'s>> {
    let mut tag = Tag { name: take_word(rest), attributes: Vec::new(), closes_itself: false };
    loop {
        *rest = rest.trim_start();
        if let Some(after) = rest.strip_prefix('>').or_else(|| rest.strip_prefix("/>")) {
            tag.closes_itself = rest.starts_with('/');
            *rest = after;
            return Some(tag);
        }
        let name = Some(take_word(rest)).filter(|it| !it.is_empty())?;
        let Some(after) = rest.trim_start().strip_prefix('=') else { continue };
        *rest = after.trim_start();
        let value;
        match rest.chars().next()? {
            quote @ ('"' | '\'') => (value, *rest) = rest[1..].split_once(quote)?,
            _ => value = take_word(rest),
        }
        tag.attributes.push((name, value));
    }
}

/// Takes at least one character, unless the text has ended.
fn take_word<'s>(rest: &mut &'s str) -> &'s str {
    let ends = |(at, it): &(usize, char)| {
        it.is_whitespace() || matches!(it, '>' | '=') || rest[*at..].starts_with("/>")
    };
    let end = rest.char_indices().skip(1).find(ends).map_or(rest.len(), |(at, _)| at);
    let word;
    (word, *rest) = rest.split_at(end);
    word
}
