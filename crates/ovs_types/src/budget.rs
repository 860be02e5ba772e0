//! Keeps any type from taking long or from running out of stack. Types can recurse and multiply.

/// How deeply evaluation may nest.
const MAX_DEPTH: usize = 500;
/// The steps that one type may take, and that all types of a file may take together. Past the
/// second limit, each type still gets enough for a plain one.
const STEPS_PER_TYPE: usize = 200_000;
const STEPS_PER_FILE: usize = 2_000_000;
const MIN_STEPS: usize = 200;
/// In `Endless & Plain`, the first part uses up all steps. So each of the outermost levels may start
/// again a few times in a file, with these.
const RESTART_STEPS: usize = 2_000;
const RESTARTS: [u8; 16] = [20; 16];

pub struct Budget {
    depth: usize,
    steps_left: usize,
    spent_in_file: usize,
    restarts_left: [u8; RESTARTS.len()],
}

impl Budget {
    pub fn new() -> Self {
        Self { depth: 0, steps_left: 0, spent_in_file: 0, restarts_left: RESTARTS }
    }

    pub fn start_type(&mut self) {
        self.steps_left = STEPS_PER_FILE.saturating_sub(self.spent_in_file).clamp(MIN_STEPS, STEPS_PER_TYPE);
    }

    /// Counts work that does not nest. Gives `false` once there has been too much.
    pub fn spend(&mut self, steps: usize) -> bool {
        let steps = steps.min(self.steps_left);
        self.steps_left -= steps;
        self.spent_in_file += steps;
        !self.is_used_up()
    }

    pub fn is_used_up(&self) -> bool {
        self.steps_left == 0
    }

    /// Gives `false` past the limits. Otherwise [`Self::leave`] must follow.
    pub fn enter(&mut self) -> bool {
        self.restart();
        let may_enter = self.depth < MAX_DEPTH && self.spend(1);
        self.depth += usize::from(may_enter);
        may_enter
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
        self.restart();
    }

    fn restart(&mut self) {
        if self.is_used_up()
            && let Some(restarts @ 1..) = self.restarts_left.get_mut(self.depth)
        {
            *restarts -= 1;
            self.steps_left = RESTART_STEPS;
        }
    }
}

/// The caller's stack is sized for its own file, not for the types that it leads to.
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(96 << 10, 2 << 20, work)
}
