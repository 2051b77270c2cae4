\\ Writes the test crate: for each basis a growing type and a fixed one, and the rows for both.

write_rows(path, declaration, rows) =
{
  my(file = fileopen(path, "w"));
  filewrite(file, Str("# ", declaration));
  foreach(rows, r, filewrite(file, strjoin(r[1 .. 4], "\t")));
  fileclose(file);
}

generate(seed, count, folder) =
{
  my(source = fileopen(Str(folder, "/compare.rs"), "w"), K, declaration, rows, name);
  setrand(seed);
  filewrite(source, "#[path = \"../../tests/numbers/rows.rs\"]\nmod rows;");
  for (i = 1, count,
    K = random_field();
    declaration = Str("[", strjoin(names(K), ", "), "]");
    rows = random_rows(K);
    print("basis ", i, ": degree ", degree(K), ", ", #rows, " rows");
    for (fixed = 0, 1,
      name = Str(if (fixed, "fixed_", "growing_"), i);
      write_rows(Str(folder, "/", name, ".tsv"), declaration, [r | r <- rows, r[5] || !fixed]);
      filewrite(source, Str(
        "\n#[test]\nfn ", name, "() {\n",
        "    based_numbers::basis! { ", if (fixed, "#[basis(fixed)] ", ""), "struct K = ", declaration, "; }\n",
        "    assert!(rows::check_rows::<K>(include_str!(\"", name, ".tsv\")) > 0);\n}"))));
  fileclose(source);
}
