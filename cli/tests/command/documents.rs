//! R Markdown and Quarto.

use crate::support::{UNEVEN, among, check_json};

#[test]
fn chunks_share_their_variables_and_keep_their_places() {
    let document = "---\ntitle: Été\n---\nIt's 1:3 + 1:2.\n```{r setup, echo=FALSE}\nx <- 1:3\n```\n\
                    ```{python}\nx = [1, 2\n```\n```r\nx + 1:2\n```\n\
                    - item\n\n  ```{r}\n  x + 1:2\n  ```\n> ```{R}\n> x + 1:4\n> ```\n";
    assert_eq!(check_json("a.Rmd", document).places(), [(17, 5), (20, 5)]);
}

#[test]
fn chunks_that_do_not_run_or_may_fail_raise_nothing() {
    let document = "```{r, eval = FALSE}\nnot R at all\n```\n```{r}\n#| eval: false\n1:3 + 1:2\n```\n\
                    ```{r error=TRUE}\n1 + 'a'\n```\n```{r error=TRUE}\n1 +* 2\n```\n```{r eval=flag}\n1 + 'a'\n```\n\
                    ```{r}\n1:3 + 1:2\n```\n";
    assert_eq!(check_json("a.qmd", document).places(), [(18, 5)]);
}

#[test]
fn settings_for_the_whole_document_are_followed() {
    let chunks = "```{r}\n1:3 + 1:2\n```\n```{r eval=TRUE}\n1:3 + 1:2\n```\n";
    assert_eq!(check_json("a.qmd", format!("---\nexecute:\n  eval: false\n---\n{chunks}")).places(), [(9, 5)]);
    assert_eq!(
        check_json("a.Rmd", format!("```{{r}}\nknitr::opts_chunk$set(eval = F)\n```\n{chunks}")).places(),
        [(8, 5)]
    );
}

#[test]
fn code_that_is_not_in_a_chunk_may_change_any_variable() {
    for unseen in [
        "`r x <- 1:2`",
        "`r x = 1:2`",
        "`a` and `{r} 1:2 ->\nx`",
        "`r assign('x', 1:2)`",
        "```{r child='b.Rmd'}\n```",
        "```{r}\n#| ref-label: [a, b]\n```",
        "```{r}\n<<other>>\n```",
        "```{r again, eval=FALSE}\nx <- 1:2\n```\n```{r again}\n```",
    ] {
        let document = format!("```{{r}}\nx <- 1:3\n```\n{unseen}\n```{{r}}\nx + 1:2 + params$n\n```\n");
        assert_eq!(check_json("a.Rmd", document).places(), [], "{unseen}");
    }
}

#[test]
fn a_statement_does_not_run_on_into_the_next_chunk() {
    let answer = check_json("a.Rmd", "```{r}\nc(1,\n```\n```{r}\n2)\n```\n");
    assert_eq!(answer.says(2, "unexpected end of input").places(), [(2, 2)]);
}

/// Which of the documents report the fault that `FAULT` stands for in them. One call checks them all.
fn reporting<'a>(documents: &[&'a str]) -> Vec<&'a str> {
    let names: Vec<String> = (0..documents.len()).map(|number| format!("{number:02}.qmd")).collect();
    let texts = documents.iter().map(|document| document.replace("FAULT", "c(1,2,3) + c(1,2)\n```\n"));
    let files: Vec<(&str, String)> = names.iter().map(String::as_str).zip(texts).collect();
    let found = among(&files, &["check", "--format", "json", "."]).json();
    let document = |fault: &serde_json::Value| {
        assert_eq!(fault["message"], UNEVEN, "{fault}");
        documents[names.iter().position(|name| fault["file"] == **name).unwrap()]
    };
    found["diagnostics"].as_array().unwrap().iter().map(document).collect()
}

#[test]
fn what_only_looks_like_an_option_hides_nothing() {
    let documents = [
        "```{r, fig.cap=\"Standard error = 2 SD\"}\nFAULT",
        "```{r 1st-plot, fig.cap=paste('a}', f(eval = FALSE)), child=NULL}\nFAULT",
        "```{r}\n#| fig-cap: \"Read from file: x\"\nFAULT",
        "```{r}\n#| fig-cap: |\n#|   error: true\n#| other:\n#|   eval: false\nFAULT",
        "```{r eval=FALSE}\n#| eval: !expr TRUE\nFAULT",
        "```{r}\nx <- 1\n#| eval: false\nFAULT",
        "---\nparams:\n  eval: false\n---\n```{r}\nFAULT",
        "```{r}\nknitr::opts_chunk$set(echo = TRUE)\nerror = 0.05\n```\n```{r}\nFAULT",
        "```{r}\nx <- 'opts_chunk$set(eval = FALSE)'\n```\n```{r}\nFAULT",
        "`r round(1, digits = 2)`, `r '<-'` and `x <- 1`\n```{r}\nFAULT",
    ];
    assert_eq!(reporting(&documents), documents);
}

#[test]
fn an_option_is_followed_however_it_is_written() {
    let documents = [
        "```{r 'a=b', fig.cap='c, d', 'eval' = F}\nFAULT",
        "```{r a, engine='python'}\nFAULT",
        "```{r opts.label='quiet'}\nFAULT",
        "```{r a eval=FALSE}\nFAULT",
        "```{r}\n#| echo = FALSE,\n#| eval = FALSE\nFAULT",
        "```{r}\n#| \"eval\": no # slow\nFAULT",
        "```{r}\n#| eval: !expr nzchar(key)\nFAULT",
        "```{r}\n#| fig-cap: a: b\n#| eval: false\nFAULT",
        "---\nexecute: {echo: false, error: true}\n---\n```{r}\nFAULT",
        "---\nknitr:\n  opts_chunk:\n    eval: false\n...\n```{r}\nFAULT",
        "---\nformat:\n  html:\n    execute:\n      eval: false\n---\n```{r}\nFAULT",
        "```{r}\nknitr::opts_chunk$set(list(comment = '#)',\n  eval = FALSE))\n```\n```{r}\nFAULT",
        "```{r}\nopts_chunk$set(eval = FALSE)\nif (ci) opts_chunk$set(eval = TRUE)\n```\n```{r}\nFAULT",
    ];
    assert_eq!(reporting(&documents), [""; 0]);
}
