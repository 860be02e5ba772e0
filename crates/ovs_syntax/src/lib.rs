//! Finds the OVS forms in a text, and parses it with oxc.
