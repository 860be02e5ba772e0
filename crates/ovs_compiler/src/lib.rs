//! Compiles OVS and CssTs to JavaScript for Vue 3.
