use wasm_bindgen::prelude::wasm_bindgen;

/// Multiplies each sample by `gain`, and keeps it within `limit` of zero.
#[wasm_bindgen]
pub fn amplify(samples: &[f64], gain: f64, limit: f64) -> Vec<f64> {
    let louder = samples.iter().map(|sample| sample * gain);
    louder.map(|sample| sample.min(limit).max(-limit)).collect()
}
