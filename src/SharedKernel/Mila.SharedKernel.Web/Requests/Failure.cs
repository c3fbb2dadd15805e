using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.SharedKernel.Web.Requests;

/// <summary>Why a request ended without its result, as HTTP and a person need to hear it.</summary>
public sealed record Failure(int Status, IReadOnlyList<Error> Errors)
{
    public static Failure Of(IReadOnlyList<Error> errors) => new(StatusOf(errors[0].Kind), errors);

    /// <summary>For an answer of the framework that has a status and no words.</summary>
    public static Failure Of(int status) => status switch
    {
        StatusCodes.Status401Unauthorized => Of([Error.Unauthenticated]),
        StatusCodes.Status403Forbidden => Of([Error.Forbidden]),
        StatusCodes.Status404NotFound => Saying(status, "not_found", Phrase.Of("There is nothing at this address.")),
        StatusCodes.Status405MethodNotAllowed => Saying(
            status, "method_not_allowed", Phrase.Of("This address does not take that HTTP method.")),
        StatusCodes.Status413PayloadTooLarge => Saying(status, "too_large", Phrase.Of("What was sent is too large.")),
        StatusCodes.Status415UnsupportedMediaType => Saying(
            status, "unsupported_media_type", Phrase.Of("Send the body as JSON, with the header Content-Type: application/json.")),
        StatusCodes.Status429TooManyRequests => Saying(
            status, "too_many_attempts", Phrase.Of("Too many attempts. Please wait a few minutes.")),
        StatusCodes.Status503ServiceUnavailable => Saying(
            status, "unavailable", Phrase.Of("Mila cannot reach its database just now. Please try again in a moment.")),
        < 500 => Saying(
            status, "bad_request", Phrase.Of("The form has expired or was incomplete. Go back, reload the page and try again.")),
        _ => Saying(status, "internal_error", Phrase.Of("Something went wrong in Mila. The cause is in the server’s log.")),
    };

    internal static Failure Of(Exception exception) => exception switch
    {
        RuleViolationException violation => Of(violation.Errors),
        BadHttpRequestException { InnerException: JsonException json } => new(StatusCodes.Status400BadRequest, [Explain(json)]),
        BadHttpRequestException { StatusCode: StatusCodes.Status400BadRequest } bad =>
            Saying(bad.StatusCode, "bad_request", Phrase.Verbatim(bad.Message)),
        BadHttpRequestException bad => Of(bad.StatusCode),
        _ when DatabaseErrors.IsDiskFull(exception) => new(StatusCodes.Status503ServiceUnavailable, [DatabaseErrors.DiskFull]),
        _ => Of(DatabaseErrors.IsOutage(exception) ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status500InternalServerError),
    };

    private static Failure Saying(int status, string code, Phrase message) => new(status, [Error.Invalid(null, code, message)]);

    private static int StatusOf(ErrorKind kind) => kind switch
    {
        ErrorKind.Unauthenticated => StatusCodes.Status401Unauthorized,
        ErrorKind.Forbidden => StatusCodes.Status403Forbidden,
        ErrorKind.NotFound => StatusCodes.Status404NotFound,
        ErrorKind.Conflict => StatusCodes.Status409Conflict,
        ErrorKind.Stale => StatusCodes.Status412PreconditionFailed,
        ErrorKind.TooLarge => StatusCodes.Status413PayloadTooLarge,
        ErrorKind.TooManyAttempts => StatusCodes.Status429TooManyRequests,
        _ => StatusCodes.Status422UnprocessableEntity,
    };

    private static Error Explain(JsonException json)
    {
        var field = json.Path is ['$', '.', .. var name] ? name : "body";
        return json.InnerException switch
        {
            RuleViolationException violation => violation.Errors[0] with { Field = field },
            JsonException => Error.Invalid(
                "body", "malformed_json", Phrase.Of("The body is not valid JSON (line {0}).", json.LineNumber + 1)),

            // System.Text.Json tells an unknown member from a wrong value only in its message.
            _ when json.Message.Contains("could not be mapped", StringComparison.Ordinal) =>
                Error.Invalid(field, "unknown_field", Phrase.Of("There is no such field.")),
            _ => Error.Invalid(field, "invalid_value", Phrase.Of("This value has the wrong type or form. Dates look like 2024-03-15.")),
        };
    }
}
