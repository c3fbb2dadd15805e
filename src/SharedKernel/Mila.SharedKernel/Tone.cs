namespace Mila.SharedKernel;

/// <summary>How a status or a note is meant.</summary>
public enum Tone
{
    Neutral,
    Info,
    Success,
    Warning,
    Danger,
}
