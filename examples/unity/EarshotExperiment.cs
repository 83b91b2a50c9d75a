using System;
using System.Collections;
using UnityEngine;
using UnityEngine.Networking;

// Answers a live experiment's trials. Start the experiment on the dashboard with the coordinates "unity", paste the
// address that its page shows into the inspector, and call Respond when the participant presses the trigger.
// From 2022, Unity refuses http:// until Project Settings > Player > Other Settings > "Allow downloads over HTTP" allows it.
public class EarshotExperiment : MonoBehaviour
{
    public string experiment = "http://127.0.0.1:7440/api/experiments/ID";
    public string token = "";
    public Transform head;
    public Transform pointer;
    public AudioSource source;
    public float distance = 1.5f;

    [Serializable]
    public class Target
    {
        public int trial;
        public float x_target, y_target, z_target;
        public bool finished;
    }

    [Serializable]
    public class Response
    {
        public float x_response, y_response, z_response, reaction_time;
    }

    bool responded;
    string answer;

    public void Respond()
    {
        responded = true;
    }

    IEnumerator Start()
    {
        while (true)
        {
            yield return Call(() => UnityWebRequest.Get(experiment + "/next"));
            if (answer == null) yield break;
            Target target = JsonUtility.FromJson<Target>(answer);
            if (target.finished) yield break;

            // Target and response are both relative to the head as it was when the sound began.
            Quaternion facing = head.rotation;
            Vector3 direction = new Vector3(target.x_target, target.y_target, target.z_target);
            source.transform.position = head.position + facing * direction * distance;
            responded = false;
            source.Play();
            float began = Time.time;
            while (!responded) yield return null;

            Vector3 pointed = Quaternion.Inverse(facing) * pointer.forward;
            string json = JsonUtility.ToJson(new Response
            {
                x_response = pointed.x, y_response = pointed.y, z_response = pointed.z, reaction_time = Time.time - began
            });
            yield return Call(() => UnityWebRequest.Put(experiment + "/trials/" + target.trial, json));
            if (answer == null) yield break;
        }
    }

    // Waits while the experiment is preparing or paused, and while the server is away. A refusal leaves no answer.
    IEnumerator Call(Func<UnityWebRequest> make)
    {
        while (true)
        {
            using (UnityWebRequest request = make())
            {
                if (token != "") request.SetRequestHeader("Authorization", "Bearer " + token);
                request.timeout = 60;
                yield return request.SendWebRequest();
                if (request.result != UnityWebRequest.Result.ConnectionError && request.responseCode != 503)
                {
                    answer = request.responseCode == 200 ? request.downloadHandler.text : null;
                    if (answer == null) Debug.LogError(request.downloadHandler.text);
                    yield break;
                }
            }
            yield return new WaitForSecondsRealtime(1);
        }
    }
}
