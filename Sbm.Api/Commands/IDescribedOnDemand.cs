namespace Sbm.Api.Commands;

/// <summary>A command that describes its flags only when its help is asked for, since that takes as long as a small fit.</summary>
internal interface IDescribedOnDemand
{
    void Describe();
}
