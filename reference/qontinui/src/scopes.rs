//! The Scoping Rules, shared by the checker (a name has a type) and the executor (and a value).

use crate::ast::Name;

/// Every variable that exists, oldest first. A lookup takes the same time however many there are.
pub(crate) struct Scopes<T> {
    bindings: Vec<Binding<T>>,
    /// For each name's number, its newest binding.
    newest: Vec<Option<usize>>,
    current: Scope,
}

struct Binding<T> {
    name: usize,
    shadows: Option<usize>,
    variable: T,
}

/// Where a scope's bindings start, and those of its function.
#[derive(Clone, Copy)]
#[must_use]
pub(crate) struct Scope {
    block: usize,
    function: usize,
}

impl<T> Scopes<T> {
    pub fn new(name_count: usize) -> Scopes<T> {
        let current = Scope { block: 0, function: 0 };
        Scopes { bindings: Vec::new(), newest: vec![None; name_count], current }
    }

    /// Opens a scope that sees no variable of its caller. Gives the scope to [`Self::return_to`].
    pub fn enter_function(&mut self) -> Scope {
        let start = self.bindings.len();
        std::mem::replace(&mut self.current, Scope { block: start, function: start })
    }

    /// Opens a scope inside the current one. Gives the scope to [`Self::return_to`].
    pub fn enter_block(&mut self) -> Scope {
        let inner = Scope { block: self.bindings.len(), ..self.current };
        std::mem::replace(&mut self.current, inner)
    }

    /// Destroys the current scope.
    pub fn return_to(&mut self, outer: Scope) {
        while self.bindings.len() > self.current.block
            && let Some(binding) = self.bindings.pop()
        {
            self.newest[binding.name] = binding.shadows;
        }
        self.current = outer;
    }

    pub fn declare(&mut self, name: &Name, variable: T) {
        let shadows = self.newest[name.number].replace(self.bindings.len());
        self.bindings.push(Binding { name: name.number, shadows, variable });
    }

    /// The variable of this name that the current scope itself has.
    pub fn declared_here(&self, name: &Name) -> Option<&T> {
        let index = self.newest[name.number].filter(|index| *index >= self.current.block)?;
        Some(&self.bindings[index].variable)
    }

    /// Scope Lookup: the current scope, then its parents, the parameters being the outermost.
    pub fn lookup(&mut self, name: &Name) -> Option<&mut T> {
        let index = self.newest[name.number].filter(|index| *index >= self.current.function)?;
        Some(&mut self.bindings[index].variable)
    }

    pub fn count(&self) -> usize {
        self.bindings.len()
    }
}
