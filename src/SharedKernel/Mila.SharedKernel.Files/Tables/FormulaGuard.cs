namespace Mila.SharedKernel.Files.Tables;

/// <summary>Keeps a spreadsheet from running a CSV cell as a formula, in a way that can be undone without loss.</summary>
public static class FormulaGuard
{
    public static string Protect(string text) => LooksLikeFormula(text) ? $"'{text}" : text;

    public static string Unprotect(string text) => text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;

    // Looking past apostrophes gives '=1 a second one, so it stays apart from a protected =1, and leaves 't Hooft alone.
    private static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart("' \t\r\n") is ['=' or '+' or '-' or '@', ..];
}
