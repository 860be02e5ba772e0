//! Where an element is written, for the inspector of Vue DevTools.
//!
//! ```text
//! p { }     located(tag("p"), "/app/src/App.ovs:3:1")
//! ```

use super::writer::Writer;
use crate::output::{Helper, Write};

impl Writer<'_> {
    pub(super) fn located(&mut self, at: u32, vnode: impl FnOnce(&mut Self)) {
        let location = self.module.locations.get(&at);
        self.call(location.map(|_| Helper::Located), |this| {
            vnode(this);
            if let Some((line, column)) = location {
                this.put(", ");
                let start = this.code.text.len();
                this.string(&format!("{}:{line}:{column}", this.options.filename));
                this.hot.locations.push(start..this.code.text.len());
            }
        });
    }

    /// The output from `start` on. A line that is added above a setup must not count as a change to it.
    pub(super) fn text_without_locations(&self, mut start: usize) -> String {
        let first = self.hot.locations.partition_point(|location| location.start < start);
        let mut text = String::new();
        for location in &self.hot.locations[first..] {
            text += &self.code.text[start..location.start];
            start = location.end;
        }
        text + &self.code.text[start..]
    }
}
