//! A window as two heaps: the low one has the numbers up to the wanted rank, negated, and the high one the others.
//! A node has a group of children, which are compared in SIMD lanes. So most nodes are leaves, and most values move no other.

use super::{Order, NONE};
use crate::simd::{load_group, Pair, GROUP};

const LOW: usize = 0;
const HIGH: usize = 1;
static SIGNS: [f64; 2] = [-1.0, 1.0];

/// The first half of `keys` and `slots` is the low heap, and the second the high one.
pub struct Heaps<'a> {
    /// Where there is no node, the key is infinite.
    pub keys: &'a mut [f64],
    /// Each node's slot in the window.
    pub slots: &'a mut [u32],
    /// Each slot's node, or `NONE` for NaN.
    pub places: &'a mut [u32],
    pub sizes: &'a mut [u32; 2],
}

/// The least of a group, and its index.
#[inline(always)]
fn least_of(group: &[f64; GROUP]) -> (f64, usize) {
    let [a, b, c, d] = load_group(group);
    let halves = a.least(b).least(c.least(d));
    let least = halves.least(halves.swapped());
    let bits = |pair: Pair| pair.equals(least).mask_bits();
    let found = bits(a) | bits(b) << 2 | bits(c) << 4 | bits(d) << 6;
    (least.lanes()[0], found.trailing_zeros() as usize)
}

impl Heaps<'_> {
    #[inline(always)]
    fn root(&self, side: usize) -> usize {
        side * (self.keys.len() / 2)
    }

    #[inline(always)]
    fn put(&mut self, node: usize, key: f64, slot: u32) {
        self.keys[node] = key;
        self.slots[node] = slot;
        self.places[slot as usize] = node as u32;
    }

    /// Moves the free `node` up while its parent's key is over `key`, and gives where it ends.
    #[inline(always)]
    fn rise(&mut self, root: usize, mut node: usize, key: f64) -> usize {
        while node > root {
            let parent = root + (node - root - 1) / GROUP;
            if self.keys[parent] <= key {
                break;
            }
            self.put(node, self.keys[parent], self.slots[parent]);
            node = parent;
        }
        node
    }

    /// Moves it down while a child's key is under `key`.
    #[inline(always)]
    fn sink(&mut self, root: usize, size: u32, mut node: usize, key: f64) -> usize {
        while GROUP * (node - root) + 1 < size as usize {
            let first = root + GROUP * (node - root) + 1;
            let (least, index) = least_of(self.keys[first..].first_chunk().unwrap());
            if least >= key {
                break;
            }
            // Of two zeros, `least` may be the other.
            self.put(node, self.keys[first + index], self.slots[first + index]);
            node = first + index;
        }
        node
    }

    /// Puts a key in the place of a node, and then where it belongs.
    #[inline(always)]
    fn replace(&mut self, root: usize, size: u32, node: usize, key: f64, slot: u32) {
        let mut place = self.rise(root, node, key);
        if place == node {
            place = self.sink(root, size, node, key);
        }
        self.put(place, key, slot);
    }

    #[inline(always)]
    fn add(&mut self, side: usize, key: f64, slot: u32) {
        let root = self.root(side);
        let place = self.rise(root, root + self.sizes[side] as usize, key);
        self.put(place, key, slot);
        self.sizes[side] += 1;
    }

    #[inline(always)]
    fn remove(&mut self, side: usize, node: usize) {
        self.sizes[side] -= 1;
        let (root, size) = (self.root(side), self.sizes[side]);
        let last = root + size as usize;
        let key = core::mem::replace(&mut self.keys[last], f64::INFINITY);
        if node < last {
            self.replace(root, size, node, key, self.slots[last]);
        }
    }
}

impl Order for Heaps<'_> {
    fn clear(&mut self) {
        self.keys.fill(f64::INFINITY);
        self.places.fill(NONE);
    }

    #[inline(always)]
    fn exchange(&mut self, slot: u32, value: f64) -> f64 {
        let node = self.places[slot as usize];
        if node == NONE {
            if !value.is_nan() {
                let side = usize::from(value > self.keys[self.root(HIGH)]);
                self.add(side, SIGNS[side] * value, slot);
            }
            return f64::NAN;
        }
        let node = node as usize;
        let side = usize::from(node >= self.root(HIGH));
        let (root, other) = (self.root(side), self.root(1 - side));
        let (key, leaving) = (SIGNS[side] * value, SIGNS[side] * self.keys[node]);
        if value.is_nan() {
            self.remove(side, node);
            self.places[slot as usize] = NONE;
        } else if -key > self.keys[other] {
            // It belongs in the other heap, whose top takes the place that is free.
            let top = -self.keys[other];
            let place = self.rise(root, node, top);
            self.put(place, top, self.slots[other]);
            let place = self.sink(other, self.sizes[1 - side], other, -key);
            self.put(place, -key, slot);
        } else {
            self.replace(root, self.sizes[side], node, key, slot);
        }
        leaving
    }

    #[inline(always)]
    fn neighbours(&mut self, rank: u32) -> [f64; 2] {
        while self.sizes[LOW] != rank + 1 {
            let from = usize::from(self.sizes[LOW] <= rank);
            let root = self.root(from);
            self.add(1 - from, -self.keys[root], self.slots[root]);
            self.remove(from, root);
        }
        [-self.keys[self.root(LOW)], self.keys[self.root(HIGH)]]
    }
}
