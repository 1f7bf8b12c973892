//! R Markdown and Quarto.

use crate::support::check_json;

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
    for unseen in ["`r x <- 1:2`", "```{r child='b.Rmd'}\n```", "```{r}\n<<other>>\n```"] {
        let document = format!("```{{r}}\nx <- 1:3\n```\n{unseen}\n```{{r}}\nx + 1:2 + params$n\n```\n");
        assert_eq!(check_json("a.Rmd", document).places(), [], "{unseen}");
    }
}

#[test]
fn a_statement_does_not_run_on_into_the_next_chunk() {
    let answer = check_json("a.Rmd", "```{r}\nc(1,\n```\n```{r}\n2)\n```\n");
    assert_eq!(answer.says(2, "unexpected end of input").places(), [(2, 2)]);
}
