using MediatR;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Requests;

namespace Mila.SharedKernel.Web.Pages;

/// <summary>A page that names its permission and reaches the application only through requests.</summary>
public abstract class MilaPage : PageModel
{
    internal const string RemovedSecretsField = "removed_secrets";

    /// <summary>Needed to open the page at all. Each request that it sends is checked again.</summary>
    public abstract Permission Permission { get; }

    public Actor Actor => Service<ActorContext>().Current;

    /// <summary>Why the form was refused.</summary>
    public IReadOnlyList<Error> Errors => FormErrors.Of(HttpContext).All;

    protected CancellationToken Cancellation => HttpContext.RequestAborted;

    /// <summary>Whether the page's main form was sent. If not, the page fills it from the record.</summary>
    protected bool IsFormPosted => Request.IsMainFormPosted();

    [NonHandler]
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        Actor.Demand(Permission);

        if (context.HandlerMethod is null && !HttpMethods.IsGet(Request.Method) && !HttpMethods.IsHead(Request.Method))
        {
            context.Result = StatusCode(StatusCodes.Status405MethodNotAllowed);
            return;
        }

        await Service<SettingsStore>().EnsureLoadedAsync(Cancellation);
        if (await next() is { Exception: null, Result: null or PageResult })
        {
            await LoadAsync();
        }
    }

    /// <summary>
    /// Fetches what the page shows. It runs after the handler, whenever the page is rendered: at first and after a refusal.
    /// </summary>
    protected virtual Task LoadAsync() => Task.CompletedTask;

    /// <summary>A refusal ends the request with the error page.</summary>
    protected async Task<T> AskAsync<T>(IRequest<Result<T>> request) => (await SendAsync(request)).Value;

    protected Task<Result<T>> SendAsync<T>(IRequest<Result<T>> request) => Service<ISender>().Send(request, Cancellation);

    /// <summary>Sends a form's command. A refusal shows the page again, with what was typed and each error at its field.</summary>
    protected async Task<IActionResult> SubmitAsync<T>(IRequest<Result<T>> command, Func<T, IActionResult> onSuccess)
    {
        var result = ModelState.IsValid ? await SendAsync(command) : UnreadableFields();
        return result.Failed ? Refuse(result.Errors) : onSuccess(result.Value);
    }

    protected Task<IActionResult> SubmitAsync<T>(IRequest<Result<T>> command, string url, Phrase notice) =>
        SubmitAsync(command, _ => Done(url, notice));

    /// <summary>
    /// Like <c>SubmitAsync</c>, but a command with <see cref="Consequences"/> is rolled back and shown as a question first.
    /// </summary>
    protected async Task<IActionResult> ConfirmAsync<T>(Question question, ICommand<T> command, Func<T, IActionResult> onSuccess)
    {
        var answer = Request.Form[Confirmation.Field].ToString();
        if (answer == Confirmation.Declined)
        {
            return question.BackUrl is null ? Page() : LocalRedirect(question.BackUrl);
        }

        var consequences = Service<Consequences>();
        consequences.AreAccepted = () =>
            (consequences.All.Count == 0 && !question.IsDestructive) || answer == new Confirmation(question, consequences.All).Accepted;
        var result = ModelState.IsValid ? await SendAsync(command) : UnreadableFields();
        consequences.AreAccepted = () => true;
        if (result.Errors.Contains(Consequences.NotConfirmed))
        {
            HttpContext.Features.Set(new Confirmation(question, consequences.All));
            return Page();
        }

        return result.Failed ? Refuse(result.Errors) : onSuccess(result.Value);
    }

    protected Task<IActionResult> ConfirmAsync<T>(Question question, ICommand<T> command, string url, Phrase notice) =>
        ConfirmAsync(question, command, _ => Done(url, notice));

    /// <summary>A form's settings, without those that the environment sets and the secrets that were left empty to be kept.</summary>
    protected ChangeSettings SettingsFromForm(params (Setting Setting, object? Value)[] fields) => new(fields
        .Where(each => !Service<ISettings>().IsSetByEnvironment(each.Setting))
        .Where(each => !each.Setting.IsSecret
            || !string.IsNullOrWhiteSpace(each.Value as string)
            || Request.Form[RemovedSecretsField].Contains(each.Setting.Key))
        .ToDictionary(each => each.Setting.Key, each => FormValues.Write(each.Value)));

    protected PageResult Refuse(params IReadOnlyList<Error> errors)
    {
        if (errors[0].Kind is ErrorKind.Unauthenticated or ErrorKind.Forbidden or ErrorKind.NotFound)
        {
            throw new RuleViolationException(errors);
        }

        FormErrors.Of(HttpContext).All = errors;
        return new PageResult { StatusCode = Failure.Of(errors).Status };
    }

    /// <summary>Goes on to <paramref name="url"/>, which says what has been done, and with what consequences.</summary>
    protected LocalRedirectResult Done(string url, Phrase notice)
    {
        TempData.SetNotice(HttpContext, Phrase.Join("\n", [notice, .. Service<Consequences>().All.Select(each => each.Description)]));
        return LocalRedirect(url);
    }

    private T Service<T>()
        where T : notnull => HttpContext.RequestServices.GetRequiredService<T>();

    private List<Error> UnreadableFields() =>
    [
        .. ModelState.Where(field => field.Value?.Errors.Count > 0).Select(field => Error.Invalid(
            FormErrors.FieldOf(field.Key), "invalid_value", Phrase.Of("Mila cannot read “{0}” here.", field.Value!.AttemptedValue))),
    ];
}
