using Microsoft.AspNetCore.Http;

namespace Mila.SharedKernel.Web.Requests;

public static class QueryParameters
{
    /// <summary>The address's parameters by name; of a repeated one, the last.</summary>
    public static Dictionary<string, string> Parameters(this HttpRequest request) =>
        request.Query.ToDictionary(parameter => parameter.Key, parameter => parameter.Value[^1] ?? "");
}
