using System.Globalization;

namespace Mila.SharedKernel.Web.Pages;

/// <summary>Values as inputs and addresses hold them.</summary>
public static class FormValues
{
    public static string? Write(object? value) => value switch
    {
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        decimal amount => amount.ToString("0.00", Languages.Current),
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
