<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="North Yap: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="north-yap_north-yap_m650-01" name="North Yap, M6.5 to 7, km 0 to 37">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.310 9.745 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.048 9.827 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.904 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.563 9.978 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0002062171 0.0001660195 0.0001339787 0.000108209 8.71638e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m650-02" name="North Yap, M6.5 to 7, km 0 to 115">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.493 10.429 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.233 10.532 20.06 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.986 10.630 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.752 10.722 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004484394 0.0003607467 0.0002908248 0.0002345993 0.0001887427</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m650-03" name="North Yap, M6.5 to 7, km 100 to 210">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.937 11.194 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.467 10.298 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.824 11.454 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.205 10.391 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.717 11.701 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.956 10.479 27.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.614 11.936 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.720 10.562 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001171316 0.000942361 0.0007598667 0.0006131546 0.0004934923</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m650-04" name="North Yap, M6.5 to 7, km 201 to 321">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.012 11.138 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.018 11.405 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.023 11.658 27.24 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.029 11.896 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000534733 0.0004306174 0.0003475484 0.0002806842 0.0002260581</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m650-05" name="North Yap, M6.5 to 7, km 301 to 427">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.930 11.241 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.895 11.494 17.36 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.862 11.729 25.17 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.832 11.945 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006461569 0.000519926 0.0004192927 0.0003383677 0.0002723335</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m650-06" name="North Yap, M6.5 to 7, km 402 to 523">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.729 11.439 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.662 11.669 16.52 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.600 11.880 23.94 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.545 12.067 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0009014095 0.0007252191 0.0005847725 0.0004718714 0.0003798154</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m650-07" name="North Yap, M6.5 to 7, km 502 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.545 11.421 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.480 11.655 16.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.420 11.872 23.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.366 12.064 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001321423 0.001063508 0.0008578443 0.0006923804 0.0005572508</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m650-08" name="North Yap, M6.5 to 7, km 633 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.744 11.513 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.658 11.735 16.61</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.578 11.940 24.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.507 12.122 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003775956 0.0003032047 0.0002440157 0.0001965748 0.0001580747</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-01" name="North Yap, M7 to 7.5, km 0 to 73">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.409 10.051 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.146 10.134 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.896 10.213 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.659 10.287 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>8.812754e-05 8.527252e-05 4.922943e-05 3.989598e-05 3.245801e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-02" name="North Yap, M7 to 7.5, km 0 to 135">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.533 10.627 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.281 10.754 20.02 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.041 10.875 27.68 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.813 10.990 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000172918 0.0002862783 2.770714e-05 2.226041e-05 1.794694e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-03" name="North Yap, M7 to 7.5, km 100 to 229">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.132 11.185 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.467 10.298 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.065 11.462 19.86 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.205 10.391 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.001 11.725 27.58 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.956 10.479 27.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.940 11.974 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.720 10.562 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003657089 0.0004742103 0.0001347896 0.0001090882 8.862709e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-04" name="North Yap, M7 to 7.5, km 201 to 351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.286 11.153 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.285 11.419 18.89 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.285 11.668 26.78 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.285 11.903 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001970065 0.0002896126 5.277862e-05 4.264975e-05 3.459735e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-05" name="North Yap, M7 to 7.5, km 301 to 462">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.204 11.346 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.151 11.591 16.75 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.102 11.818 24.25 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.059 12.022 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002209226 0.0002972805 7.529767e-05 6.093157e-05 4.949619e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-06" name="North Yap, M7 to 7.5, km 402 to 551">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.992 11.454 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.922 11.678 16.58 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.858 11.885 24.03 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.802 12.067 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000331965 0.000442213 0.0001154228 9.340531e-05 7.587829e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-07" name="North Yap, M7 to 7.5, km 502 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.545 11.421 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.480 11.655 16.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.420 11.872 23.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.366 12.064 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002756841 0.0004435366 5.134778e-05 4.113779e-05 3.306429e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m700-08" name="North Yap, M7 to 7.5, km 595 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.398 11.471 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.323 11.694 16.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.254 11.899 24.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.193 12.080 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002332551 0.000254056 0.0001140253 9.247773e-05 7.529717e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m750-01" name="North Yap, M7.5 to 8, km 0 to 133">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.530 10.608 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.276 10.733 20.03 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.035 10.851 27.68 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.807 10.964 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.368491e-05 3.580809e-05 2.929578e-05 2.373862e-05 2.554833e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m750-02" name="North Yap, M7.5 to 8, km 0 to 171">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.638 10.979 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.430 11.171 20.06 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.233 11.354 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.045 11.527 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.932306e-05 1.553787e-05 1.246323e-05 9.906952e-06 9.989797e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m750-03" name="North Yap, M7.5 to 8, km 100 to 274">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.575 11.107 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.467 10.298 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.568 11.381 19.89 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.205 10.391 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.561 11.641 27.60 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.956 10.479 27.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.555 11.888 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.720 10.562 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.544141e-05 3.714629e-05 3.030315e-05 2.448062e-05 2.623363e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m750-04" name="North Yap, M7.5 to 8, km 201 to 487">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.413 11.403 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.350 11.642 16.51 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.293 11.863 23.88 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.241 12.058 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.967593e-05 5.695157e-05 4.6447e-05 3.74963e-05 4.043723e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m750-05" name="North Yap, M7.5 to 8, km 361 to 572">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.192 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.122 11.682 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.056 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.999 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.664661e-05 2.97242e-05 2.405965e-05 1.929823e-05 2.003815e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m750-06" name="North Yap, M7.5 to 8, km 462 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 141.206 11.346 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 141.153 11.592 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 141.104 11.819 24.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 141.060 12.022 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.683454e-06 1.372716e-06 1.117088e-06 9.005068e-07 9.542989e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m750-07" name="North Yap, M7.5 to 8, km 498 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.511 11.417 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.446 11.653 16.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.387 11.871 23.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.334 12.063 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001153517 9.421893e-05 7.682005e-05 6.206881e-05 6.56391e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m800-01" name="North Yap, M8 to 8.3, km 0 to 219">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.031 11.197 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.941 11.469 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.855 11.728 27.75 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.773 11.973 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.342075e-05 2.626966e-06 2.130359e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m800-02" name="North Yap, M8 to 8.3, km 0 to 332">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.110 11.144 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.114 11.410 19.23 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.117 11.662 27.08 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.121 11.899 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.653135e-05 2.440608e-07 1.951166e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m800-03" name="North Yap, M8 to 8.3, km 171 to 525">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.755 11.442 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.688 11.671 16.52 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.625 11.881 23.95 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.570 12.067 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.864161e-05 1.008979e-07 8.191203e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m800-04" name="North Yap, M8 to 8.3, km 281 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.117429e-06 5.746262e-08 4.665425e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m800-05" name="North Yap, M8 to 8.3, km 336 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.149 11.146 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.151 11.412 19.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.154 11.663 27.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.157 11.900 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.416502e-05 5.692613e-06 4.625703e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m830-01" name="North Yap, M8.3 to 8.5, km 0 to 351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.282 11.153 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.282 11.418 18.89 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.281 11.668 26.79 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.281 11.903 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.234143e-06 1.001968e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m830-02" name="North Yap, M8.3 to 8.5, km 0 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.2159e-07 1.811657e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m830-03" name="North Yap, M8.3 to 8.5, km 210 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.941 11.195 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.829 11.456 20.04</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.723 11.704 27.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.621 11.939 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.313728e-06 3.532996e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m850-01" name="North Yap, M8.5 to 8.7, km 0 to 640">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.806 11.524 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.717 11.747 16.64 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.635 11.954 24.12 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.562 12.137 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>5.54827e-08 4.513431e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m850-02" name="North Yap, M8.5 to 8.7, km 0 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.041586e-08 6.543535e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m850-03" name="North Yap, M8.5 to 8.7, km 27 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.279 9.657 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 138.017 9.739 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.768 9.817 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.532 9.891 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.720958e-06 3.027297e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="north-yap_north-yap_m870-01" name="North Yap, M8.7 to 9, km 0 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.079 11.610 12.00 142.999 11.578 12.00 142.828 11.528 12.00 142.739 11.512 12.00 142.377 11.469 12.00 142.191 11.460 12.00 141.814 11.448 12.00 141.455 11.411 12.00 141.285 11.378 12.00 140.967 11.251 12.00 140.720 11.182 12.00 140.376 11.158 12.00 140.017 11.139 12.00 139.832 11.118 12.00 139.644 11.103 12.00 139.451 11.114 12.00 139.254 11.157 12.00 139.153 11.182 12.00 139.050 11.198 12.00 138.949 11.197 12.00 138.851 11.177 12.00 138.763 11.132 12.00 138.691 11.062 12.00 138.636 10.976 12.00 138.596 10.880 12.00 138.567 10.779 12.00 138.544 10.679 12.00 138.504 10.484 12.00 138.448 10.205 12.00 138.380 9.939 12.00 138.197 9.431 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.984 11.834 16.50 142.905 11.800 16.45 142.738 11.752 16.65 142.653 11.734 16.61 142.303 11.691 16.66 142.120 11.681 16.64 141.746 11.675 16.53 141.391 11.649 16.48 141.228 11.621 16.57 140.929 11.503 17.27 140.699 11.441 17.87 140.374 11.423 18.71 140.022 11.406 19.41 139.837 11.387 19.65 139.642 11.372 19.82 139.435 11.396 20.01 139.210 11.442 19.82 139.090 11.459 19.80 138.965 11.471 20.09 138.839 11.459 20.04 138.719 11.419 20.05 138.607 11.355 20.05 138.507 11.271 20.05 138.428 11.168 20.07 138.370 11.051 19.99 138.327 10.931 19.97 138.294 10.813 20.01 138.245 10.591 20.05 138.185 10.291 20.06 138.118 10.020 20.06 137.936 9.514 20.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.895 12.042 23.88 142.818 12.006 23.76 142.655 11.958 24.16 142.573 11.939 24.00 142.234 11.896 24.13 142.055 11.886 24.10 141.683 11.884 23.96 141.332 11.868 23.85 141.174 11.846 23.98 140.894 11.738 25.06 140.680 11.682 25.81 140.371 11.672 26.63 140.028 11.658 27.23 139.841 11.642 27.42 139.641 11.628 27.55 139.419 11.664 27.68 139.167 11.712 27.55 139.030 11.723 27.53 138.883 11.732 27.76 138.734 11.709 27.71 138.593 11.649 27.72 138.458 11.567 27.72 138.333 11.469 27.72 138.230 11.350 27.74 138.155 11.214 27.74 138.098 11.076 27.63 138.056 10.941 27.66 137.999 10.692 27.72 137.935 10.372 27.73 137.868 10.096 27.72 137.688 9.594 27.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.817 12.225 35.00 142.741 12.187 35.00 142.581 12.142 35.00 142.502 12.120 35.00 142.173 12.078 35.00 141.998 12.066 35.00 141.627 12.068 35.00 141.280 12.062 35.00 141.126 12.046 35.00 140.861 11.952 35.00 140.662 11.906 35.00 140.369 11.906 35.00 140.033 11.897 35.00 139.846 11.883 35.00 139.639 11.870 35.00 139.404 11.919 35.00 139.127 11.968 35.00 138.973 11.973 35.00 138.805 11.979 35.00 138.635 11.946 35.00 138.473 11.867 35.00 138.317 11.768 35.00 138.167 11.658 35.00 138.041 11.523 35.00 137.951 11.368 35.00 137.882 11.213 35.00 137.830 11.063 35.00 137.765 10.788 35.00 137.697 10.449 35.00 137.631 10.168 35.00 137.452 9.669 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.992</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.513529e-06 3.881913e-06 1.309078e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
