//! The atom grammar, rule order and shared set of CssTs.
