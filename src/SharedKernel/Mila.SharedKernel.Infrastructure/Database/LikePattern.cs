namespace Mila.SharedKernel.Infrastructure.Database;

public static class LikePattern
{
    /// <summary>Makes text stand for itself in a pattern whose escape character is the backslash.</summary>
    public static string Escape(string text) => text.Replace(@"\", @"\\").Replace("%", @"\%").Replace("_", @"\_");
}
