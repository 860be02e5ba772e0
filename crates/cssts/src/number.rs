//! Numbers, as an atom spells them (`N1p5rem`) and as CSS does (`-1.5rem`).

use crate::data::{Kind, Property, UNITS, lookup};

#[derive(Debug, Clone, Copy)]
pub struct Number<'a> {
    negative: bool,
    whole: &'a str,
    fraction: &'a str,
    pub unit: &'a str,
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

impl<'a> Number<'a> {
    pub fn from_atom(text: &'a str) -> Option<Self> {
        let number =
            Self::parse(text, 'N', 'p').filter(|_| !text.trim_start_matches('N').starts_with('p'))?;
        Some(if number.unit == "pct" { Self { unit: "%", ..number } } else { number })
    }

    pub fn from_css(text: &'a str) -> Option<Self> {
        Self::parse(text, '-', '.')
    }

    fn parse(text: &'a str, minus: char, point: char) -> Option<Self> {
        let unsigned = text.strip_prefix(minus);
        let (whole, rest) = split_digits(unsigned.unwrap_or(text));
        let (fraction, unit) = rest
            .strip_prefix(point)
            .map(split_digits)
            .filter(|part| !part.0.is_empty())
            .unwrap_or(("", rest));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        // One number has one class, however many zeros pad it.
        let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        let negative = unsigned.is_some() && !(whole.is_empty() && fraction.is_empty());
        Some(Self { negative, whole, fraction, unit })
    }

    pub fn bare(self) -> Self {
        Self { unit: "", ..self }
    }

    pub fn to_css(self) -> String {
        let sign = if self.negative { "-" } else { "" };
        let whole = if self.whole.is_empty() { "0" } else { self.whole };
        let point = if self.fraction.is_empty() { "" } else { "." };
        [sign, whole, point, self.fraction, self.unit].concat()
    }

    pub fn value(self) -> f64 {
        let digits = |text: &str| text.parse::<f64>().unwrap_or(0.0);
        let fraction = &self.fraction[..self.fraction.len().min(300)];
        let size = digits(self.whole) + digits(fraction) / 10f64.powi(fraction.len() as i32);
        if self.negative { -size } else { size }
    }

    pub fn fits(self, property: &Property) -> bool {
        let value = self.value();
        let is = |kind| match (self.unit, kind) {
            ("", Kind::Number) | ("%", Kind::Percentage) => true,
            ("", Kind::Integer) => self.fraction.is_empty(),
            ("", Kind::Length) => value == 0.0,
            (unit, _) => lookup(UNITS, unit) == Some(kind),
        };
        property.ranges.iter().any(|&(kind, min, max)| (min..=max).contains(&value) && is(kind))
    }

    /// The usual unit that would make this bare number a value of `property`.
    pub fn missing_unit(self, property: &Property) -> Option<&'static str> {
        if !self.unit.is_empty() || self.fits(property) {
            return None;
        }
        ["px", "ms", "deg", "%"].into_iter().find(|unit| Number { unit, ..self }.fits(property))
    }
}

/// Two bare numbers as `a/b`, if `property` takes that form.
pub fn ratio(property: &Property, a: Number, b: Number) -> Option<String> {
    let fits = |number: Number| number.unit.is_empty() && number.fits(property);
    (property.slash && fits(a) && fits(b)).then(|| [a.to_css(), b.to_css()].join("/"))
}
