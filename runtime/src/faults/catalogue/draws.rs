//! The faults of random draws.

faults! {
    as faults_of_draws;

    LargeSample(size, population) in "random-draws":
        "cannot take a sample larger than the population when 'replace = FALSE'", "{size} from {population}";
    WrongProbabilities(length, population) in "random-draws":
        "incorrect number of probabilities", "{length} probabilities for a population of {population}";
    EmptyPopulation() in "random-draws": "invalid first argument", "there is nothing to draw from";
    LongPopulation(length) in "random-draws": "length(n) == 1L is not TRUE", "'n' has length {length}";
    InvalidSampleSize() in "random-draws": "invalid 'size' argument", "a size must be one number, 0 or more";
    InvalidDrawCount() in "random-draws": "invalid arguments", "'n' must be a count, or a vector to take the length of";
    InvalidParameter(mode found) in "random-draws": "invalid arguments", "a parameter has mode {found}";
}
