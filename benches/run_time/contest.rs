//! Runs each task by rshape and its peers under criterion, and prints the ratios.

use crate::gnu_r::GnuR;
use criterion::{Criterion, SamplingMode};
use std::hint::black_box;
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

const PEERS: [&str; 4] = ["loop", "ndarray", "nalgebra", "R"];

/// One run of the benchmarks.
pub struct Contest {
    criterion: Criterion,
    folder: PathBuf,
    started: SystemTime,
    gnu_r: Option<GnuR>,
    tasks: Vec<(String, String)>,
}

impl Contest {
    /// Reads criterion's arguments, so that a filter works as usual.
    pub fn new() -> Self {
        let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("criterion");
        let criterion = Criterion::default()
            .output_directory(&folder)
            .sample_size(20)
            .nresamples(2000)
            .warm_up_time(Duration::from_millis(200))
            .measurement_time(Duration::from_millis(800))
            .configure_from_args();
        Self { criterion, folder, started: SystemTime::now(), gnu_r: GnuR::start(), tasks: Vec::new() }
    }

    /// Starts a row of the table, and times R on it.
    pub fn task(&mut self, name: &str, size: usize, r_setup: &str, r_code: &str) -> &mut Self {
        self.tasks.push((format!("{name}-{size}"), format!("`{r_code}` | {size}")));
        if let Some(mut gnu_r) = self.gnu_r.take() {
            gnu_r.prepare(r_setup, r_code);
            self.measure("R", |bencher| bencher.iter_custom(|rounds| gnu_r.time(rounds)));
            self.gnu_r = Some(gnu_r);
        }
        self
    }

    /// Times one contestant on the current task. Freeing the result is part of the time.
    pub fn by<T>(&mut self, who: &str, mut work: impl FnMut() -> T) -> &mut Self {
        self.measure(who, |bencher| bencher.iter(|| drop(black_box(work()))));
        self
    }

    fn measure(&mut self, who: &str, routine: impl FnMut(&mut criterion::Bencher<'_>)) {
        let (task, _) = self.tasks.last().expect("a task comes first");
        self.criterion.benchmark_group(task).sampling_mode(SamplingMode::Flat).bench_function(who, routine);
    }

    /// The median of this run, in nanoseconds.
    fn median(&self, task: &str, who: &str) -> Option<f64> {
        let path = self.folder.join(task).join(who).join("new/estimates.json");
        path.metadata().ok()?.modified().ok().filter(|&time| time >= self.started)?;
        serde_json::from_slice::<serde_json::Value>(&std::fs::read(path).ok()?).ok()?["median"]["point_estimate"]
            .as_f64()
    }

    /// Prints rshape's time over each peer's, as Markdown.
    pub fn report(&self) {
        println!("\n| Task | Cells | {} |\n|---|--:|{}", PEERS.join(" | "), "--:|".repeat(PEERS.len()));
        for (task, title) in &self.tasks {
            let Some(own) = self.median(task, "rshape") else { continue };
            let show = |ratio: f64| if ratio < 0.1 { format!("{ratio:.3}") } else { format!("{ratio:.2}") };
            let ratios = PEERS.map(|peer| self.median(task, peer).map(|time| show(own / time)).unwrap_or_default());
            println!("| {title} | {} |", ratios.join(" | "));
        }
    }
}
