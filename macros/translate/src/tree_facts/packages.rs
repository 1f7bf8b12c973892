//! The packages that change the rules of base functions. Any other is taken to keep them, as those with S4 methods
//! do for plain vectors and matrices.

/// The functions of R's that attaching `package` hides behind data, or behind ones with other rules or arguments.
pub fn masked_by(package: &str) -> impl Iterator<Item = &'static str> {
    let masked = match package {
        "dplyr" | "lubridate" | "generics" | "igraph" | "prob" => "union intersect setdiff setequal",
        "ggplot2" => "Position",
        "tidyverse" | "tidymodels" => "union intersect setdiff setequal Position",
        // Inside its subscripts, names are columns.
        "data.table" => "[",
        "tidytable" => "[ %in%",
        "matlab" => "sum",
        "Matrix" | "lme4" | "glmnet" => "crossprod tcrossprod rowSums colSums rowMeans colMeans",
        "pROC" => "cov var",
        "mc2d" => "pmin pmax",
        "proxy" => "as.matrix",
        "posterior" => "sd var match %in%",
        "mosaic" | "tigerstats" => "sum prod min max range mean median sd var cor cov sample union intersect setdiff",
        "gmp" | "Rmpfr" => "apply matrix outer %*% crossprod tcrossprod cbind rbind pmin pmax",
        "bit64" => ": match %in% order is.double",
        "greta" => "%*% apply sweep diag rowSums colSums rowMeans colMeans tapply",
        "h2o" => {
            "apply ifelse %*% %in% cor sd var log round signif trunc colnames colnames<- as.numeric is.numeric is.character is.factor"
        }
        "SparkR" => "cov sd var cor sample union intersect drop colnames colnames<- subset transform as.data.frame",
        _ => "",
    };
    masked.split_ascii_whitespace()
}
